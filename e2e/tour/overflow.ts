/**
 * Runs in the page. Lists the text and the controls that reach past the side of the window, spill
 * out of their own box, or are cut off where no one can scroll to them. A picture that is meant to
 * move sideways is marked `data-pans`, as WCAG allows.
 */
export function findOverflows(windowWidth: number): string[] {
  const SLACK_PX = 1.5;
  const CONTROLS = 'a, button, input, select, textarea, canvas, [role=img]';

  function faultOf(element: Element): string | null {
    const box = element.getBoundingClientRect();
    if (box.left < -SLACK_PX || box.right > windowWidth + SLACK_PX) return 'is off the side';

    const { display, textOverflow } = getComputedStyle(element);
    if (display !== 'inline' && textOverflow !== 'ellipsis') {
      for (const text of textsOf(element)) {
        const range = new Range();
        range.selectNode(text);
        if (range.getBoundingClientRect().right > box.right + SLACK_PX) return 'spills out';
      }
    }

    let scrolls = false;
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const style = getComputedStyle(outer);
      if (style.overflowX !== 'visible') {
        const frame = outer.getBoundingClientRect();
        if (box.right > frame.right + SLACK_PX) return 'is cut off at the side';
        scrolls ||= style.overflowY === 'auto';
        const isOutside = box.bottom > frame.bottom + SLACK_PX || box.top < frame.top - SLACK_PX;
        if (isOutside && !scrolls) return 'is cut off above or below';
      }
      if (style.position === 'fixed') break;
    }
    return null;
  }

  function textsOf(element: Element): Node[] {
    return [...element.childNodes].filter((node) => node instanceof Text && node.data.trim());
  }

  function isShown(element: Element): boolean {
    const unseen = 'option, .sr-only, [aria-hidden=true], [data-pans] *, .truncate *';
    const isForReaders = (inner: Element | null) =>
      !!inner && inner.clientWidth === 1 && inner.clientHeight === 1;
    return (
      element.checkVisibility({ visibilityProperty: true }) &&
      !element.closest(unseen) &&
      ![element, element.parentElement].some(isForReaders)
    );
  }

  const faults = [...document.body.querySelectorAll('*')]
    .filter((element) => element.matches(CONTROLS) || textsOf(element).length > 0)
    .filter(isShown)
    .flatMap((element) => {
      const fault = faultOf(element);
      const words = (element.ariaLabel ?? element.textContent).slice(0, 40);
      return fault ? `<${element.localName}> "${words}" ${fault}` : [];
    });
  const { scrollWidth } = document.documentElement;
  return scrollWidth > windowWidth ? [`The page is ${scrollWidth} px wide`, ...faults] : faults;
}
