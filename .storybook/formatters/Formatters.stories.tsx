import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Formatters } from './Formatters.tsx';

export default { title: 'Try the formatters', component: Formatters, tags: ['!autodocs', 'tool'] } satisfies Meta;

export const TryTheFormatters: StoryObj = { name: 'Try the formatters' };

export const InAnotherPlace: StoryObj = {
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    async function retype(label: string, text: string) {
      await userEvent.clear(canvas.getByLabelText(label));
      await userEvent.paste(text);
    }
    await retype('Locale', 'de-DE');
    await retype('Time zone', 'Asia/Nowhere');
    await expect(canvas.getByRole('alert')).toHaveTextContent('Asia/Nowhere');
    await retype('Time zone', 'Asia/Tokyo');
    await expect(canvas.getByRole('region', { name: 'DateTime' })).toHaveTextContent('31.03.2024, 10:30');
  },
};
