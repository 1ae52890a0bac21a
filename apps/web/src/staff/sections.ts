interface Section {
  href: string;
  label: string;
  adminOnly?: boolean;
}

export const SECTIONS: Section[] = [
  { href: '/dashboard/', label: 'Rooms' },
  { href: '/dashboard/scenes/', label: 'Scenes' },
  { href: '/dashboard/classes/', label: 'Classes' },
  { href: '/dashboard/reports/', label: 'Reports' },
  { href: '/admin/', label: 'Administration', adminOnly: true },
];

/** The section with the longest address that the page lies under. */
export function sectionAt(pathname: string): Section | undefined {
  return SECTIONS.filter(({ href }) => pathname.startsWith(href))
    .sort((a, b) => a.href.length - b.href.length)
    .at(-1);
}
