let preference: MediaQueryList | undefined;

/** Whether the device asks for reduced motion. Style sheets do not reach canvases or scripts. */
export function wantsCalm(): boolean {
  return (preference ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
}

/** Returns a `ref` that plays an animation when its element appears. */
export function entrance(keyframes: PropertyIndexedKeyframes, options: KeyframeAnimationOptions) {
  return (element: HTMLElement | null) => {
    if (!wantsCalm() && element?.getAnimations().length === 0) element.animate(keyframes, options);
  };
}

export const popIn = entrance({ scale: [1.6, 1] }, { duration: 300, easing: 'ease-out' });
