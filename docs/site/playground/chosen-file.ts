const text = `day,shop,amount
2024-01-15,north,30
2024-01-29,south,45.50
2024-02-03,north,12
2024-04-11,south,60
`;

/** The file that you chose in the playground. Until then, a few sales. */
export const file: File = new File([text], 'sales.csv');
