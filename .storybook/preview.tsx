import type { Preview } from '@storybook/react-vite';
import 'colonnade/styles.css';
import './preview.css';
import { withSettings } from './withSettings.tsx';

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withSettings],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { source: { type: 'code', language: 'tsx' } },
  },
  initialGlobals: { theme: 'light', locale: 'en-US', timeZone: 'UTC' },
  globalTypes: {
    theme: {
      description: 'Theme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
    locale: {
      description: 'Locale',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: [
          'en-US',
          'en-GB',
          'en-IN',
          'de-DE',
          'de-CH',
          'fr-FR',
          'es-ES',
          'pt-BR',
          'sv-SE',
          'ja-JP',
          'zh-CN',
          'ar-EG',
        ],
      },
    },
    timeZone: {
      description: 'Time zone',
      toolbar: {
        icon: 'time',
        dynamicTitle: true,
        items: ['UTC', 'America/Los_Angeles', 'America/St_Johns', 'Europe/Berlin', 'Asia/Kolkata', 'Pacific/Auckland'],
      },
    },
  },
};

export default preview;
