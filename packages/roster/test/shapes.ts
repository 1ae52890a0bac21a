export const NAMES = ['Zoë Okafor', 'Ben Müller', "Cara O'Neill"];

const split = (header, delimiter = ',') =>
  [header, ...NAMES.map((name) => name.replace(' ', delimiter))].join('\n');

/** The same three students as each system exports them. */
export const SHAPES = {
  canvas: `Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (501)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Okafor, Zoë",11,s11,zokafor,Physics,9
"Müller, Ben",12,s12,bmuller,Physics,8
"O'Neill, Cara",13,s13,coneill,Physics,
"Student, Test",99,,0a1b2c,Physics,`,
  'canvas-split': `LastName,FirstName,ID,SIS User ID,Lab 1 (501)
    Points Possible,,,,10.00
Okafor,Zoë,11,s11,9
Müller,Ben,12,s12,8
O'Neill,Cara,13,s13,
Student,Test,99,,`,
  moodle: `"First name",Surname,"ID number","Email address"
Zoë,Okafor,,z@school.example
Ben,Müller,,b@school.example
Cara,O'Neill,,c@school.example`,
  oneroster: `sourcedId,status,role,givenName,familyName,preferredGivenName
1,active,student,Zoë,Okafor,
2,active,teacher,Dana,Whitlock,
3,,student,Benedikt,Müller,Ben
4,tobedeleted,student,Emil,Strand,
5,active,student,Cara,O'Neill,`,
  workspace: split('First Name [Required],Last Name [Required]'),
  classroom: `Last Name,First Name,Email Address,Springs
Date,,,12 Jan
Points,,,100
Okafor,Zoë,z@school.example,90
Müller,Ben,b@school.example,
O'Neill,Cara,c@school.example,75`,
  'classroom-german': `Nachname,Vorname,E-Mail-Adresse,Federn
Datum,,,12.01.
Punkte,,,100
Okafor,Zoë,z@school.example,90
Müller,Ben,b@school.example,
O'Neill,Cara,c@school.example,75`,
  powerschool: split('First_Name\tLast_Name', '\t'),
  teams: `Full Name\tUser Action\tTimestamp
Zoë Okafor\tJoined\t1/12/2026, 9:00:01 AM
Ben Müller\tJoined\t1/12/2026, 9:00:09 AM
Zoë Okafor\tLeft\t1/12/2026, 9:10:00 AM
Zoë Okafor\tJoined\t1/12/2026, 9:11:00 AM
Cara O'Neill (Guest)\tJoined\t1/12/2026, 9:12:00 AM`,
  'teams-report': `1. Summary
Meeting title\tPhysics
Attended participants\t4

2. Participants
Name\tFirst Join\tLast Leave\tEmail\tRole
Dana Whitlock\t8:58\t9:50\td@school.example\tOrganizer
Zoë Okafor\t9:00\t9:50\tz@school.example\tAttendee
Ben Müller\t9:00\t9:50\tb@school.example\tPresenter
Cara O'Neill\t9:12\t9:50\tc@school.example\tAttendee

3. In-Meeting Activities
Name\tJoin Time\tLeave Time\tEmail\tRole
Zoë Okafor\t9:00\t9:10\tz@school.example\tAttendee`,
  sims: `Surname Forename,Reg Group\nOkafor Zoë,7B\nMüller Ben,7B\nO'Neill Cara,7B`,
  typed: NAMES.join('\n'),
  'typed-numbered': `Class 7B\n\n${NAMES.map((name, i) => `${i + 1}. ${name}`).join('\n')}`,
  'typed-family-first': "Okafor, Zoë\nMüller, Ben\nO'Neill, Cara",
  'typed-on-one-line': NAMES.join(', '),
  'pasted-cells': "1\tZoë\tOkafor\t7B\n2\tBen\tMüller\t7B\n3\tCara\tO'Neill\t7B",
};
