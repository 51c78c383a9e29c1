// What is done with a whole design: claims, comparison, sizing, studies.
export function mount(step) {
  step.replaceChildren();
}
