import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Colonnade' }),
  layoutCustomisations: {
    // The reference and the formatters' page are not examples, so they have no controls to show.
    showPanel({ index, storyId }, isShown) {
      return index?.[storyId]?.tags.includes('tool') ? false : isShown;
    },
  },
});
