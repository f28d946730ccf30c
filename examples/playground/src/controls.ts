import { CHOICES, type Choice } from './choices.js';
import { find, html, set } from './dom.js';

const slider = find<HTMLInputElement>('#slider');

/** Offers the descriptors. It calls `choose` at once, and whenever the descriptor or its parameter changes. */
export function addControls(choose: (choice: Choice, value: number) => void): void {
  const pick = (choice: Choice): void => {
    const { name, stops, initial } = choice.parameter ?? { name: '', stops: [0], initial: 0 };
    const slide = (): void => {
      const value = stops[slider.valueAsNumber];
      const shown = value === Infinity ? '∞' : String(value);
      find('#value').textContent = `${name} = ${shown}`;
      set(slider, { 'aria-label': name, 'aria-valuetext': shown });
      choose(choice, value);
    };
    find('#meaning').textContent = choice.meaning;
    find('#parameter').classList.toggle('unused', !choice.parameter);
    slider.max = String(stops.length - 1);
    slider.valueAsNumber = stops.indexOf(initial);
    slider.oninput = slide;
    slide();
  };
  for (const [index, choice] of CHOICES.entries()) {
    const radio = html('input', {
      type: 'radio',
      name: 'descriptor',
      checked: index === 0,
      onchange: () => pick(choice),
    });
    find('#choices').append(html('label', {}, radio, choice.label));
  }
  pick(CHOICES[0]);
}
