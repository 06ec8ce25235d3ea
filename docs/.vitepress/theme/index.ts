import TwoslashFloatingVue from '@shikijs/vitepress-twoslash/client';
import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { PlaygroundLink } from '../../site/components/PlaygroundLink.js';
import { SplitDiagram } from '../../site/components/SplitDiagram.js';
import '@shikijs/vitepress-twoslash/style.css';
import '../../site/components/benchmark.css';
import '../../site/playground/editor.css';
import '../../site/playground/playground.css';
import '../../site/playground/split.css';
import './home.css';
import './site.css';
import './tables.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app
      .use(TwoslashFloatingVue)
      .component('PlaygroundLink', PlaygroundLink)
      .component('SplitDiagram', SplitDiagram)
      .component(
        'Playground',
        defineClientComponent(() => import('../../site/playground/Playground.js')),
      );
  },
} satisfies Theme;
