import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent, h } from 'vue';
import { followForwards } from '../../site/addresses/follow.js';
import { PlaygroundLink } from '../../site/components/PlaygroundLink.js';
import TypeHover from '../../site/components/TypeHover.js';
import '../../site/playground/editor.css';
import '../../site/playground/playground.css';
import '../../site/playground/split.css';
import './home.css';
import './site.css';
import './tables.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'layout-bottom': () => h(TypeHover) }),
  setup: followForwards,
  enhanceApp({ app }) {
    app
      .component('PlaygroundLink', PlaygroundLink)
      .component(
        'LiveSplit',
        defineAsyncComponent(() => import('../../site/components/LiveSplit.js')),
      )
      .component(
        'Playground',
        defineClientComponent(() => import('../../site/playground/Playground.js')),
      );
  },
} satisfies Theme;
