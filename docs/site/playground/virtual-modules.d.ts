declare module 'virtual:data-set' {
  export const days: object[];
}

declare module 'virtual:typescript' {
  export const compiler: string;
  export const project: import('./types/project.js').Project;
}
