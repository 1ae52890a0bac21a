import { CheckPage } from '../lab/check-page';
import { expect, test } from '../lab/fixtures';
import { PROFILES } from '../lab/profiles';

for (const profile of PROFILES) {
  test(`${profile.name}: a student plays over ${profile.path}`, async ({ classroom }) => {
    const student = await classroom.student(profile);
    // The check spends its time waiting on blocked paths, so the lesson goes on meanwhile.
    const check = await CheckPage.openBeside(student.page);
    const partner = await check.pairWith(classroom.host.page);

    await Promise.all([student.page.bringToFront(), classroom.host.page.bringToFront()]);
    await student.join(classroom.room.code);
    await student.expectPath(profile.path);
    await classroom.play(student);

    expect(await check.findings()).toEqual(profile.findings);
    await expect(check.diagnosis).toHaveAttribute('data-path', profile.path);
    await expect(check.path(profile.path)).toContainText(/Works, \d+ ms/);
    // By now every better path has had all the time that the check gave it.
    expect(await student.link.getAttribute('data-path')).toBe(profile.path);
    await partner.page.close();
  });
}
