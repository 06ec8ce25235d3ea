import { settings } from '@foldwise/core/internal';

// Even the smallest input then tries the generated path.
settings.warmUp = 0;
