import TwoslashFloatingVue from '@shikijs/vitepress-twoslash/client';
import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import { followForwards } from '../../site/addresses/follow.js';
import { PlaygroundLink } from '../../site/components/PlaygroundLink.js';
import '@shikijs/vitepress-twoslash/style.css';
import '../../site/playground/editor.css';
import '../../site/playground/playground.css';
import '../../site/playground/split.css';
import './home.css';
import './site.css';
import './tables.css';

export default {
  extends: DefaultTheme,
  setup: followForwards,
  enhanceApp({ app }) {
    app
      .use(TwoslashFloatingVue)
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
