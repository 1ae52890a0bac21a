import type { Notes } from '../notes';
import { captureSchema, CONVERTED_FIELDS, PART_MAPS, type Capture, type PartMap } from './schema';

type Fields = Record<string, unknown>;

/** A remark for the teacher, and whether it applies. */
type Check = [remark: string, applies: (fields: Fields) => unknown];

/** Whether a value says anything: not null, false, zero or empty, nor made only of those. */
function isSet(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(isSet) : !!value;
}

const hidden: Check = ['Hidden parts are shown', ({ visible }) => visible === false];
const drifting: Check = [
  'Walls and pins cannot travel, so these stay where they start',
  (body) => isSet(body.velocity_2d_mps),
];

const PART_CHECKS: Record<PartMap, Check[]> = {
  puckMapData: [
    ['Images are not supported, so these pucks are plain', (puck) => puck.imageID],
    [
      'Game pieces (players, drones and their bullets) became ordinary pucks, with no jet, gun or shield',
      (puck) => isSet([puck.clientName, puck.clientNameOfShooter]),
    ],
    ['Tails are not drawn', (puck) => isSet([puck.createTail, puck.tailSwitch, puck.tail])],
    ['The jello game’s timer is left out, and its pucks are ordinary ones', (puck) => puck.jello],
    ['Pucks do not swap colours when they collide', (puck) => puck.colorExchange],
  ],
  pinMapData: [
    hidden,
    drifting,
    ['The points of drones’ routes became ordinary pins', (pin) => pin.NPC],
    ['Nothing collides with pins', (pin) => pin.maskBits],
  ],
  wallMapData: [
    hidden,
    drifting,
    ['Sensor walls let pucks through, but detect nothing', (wall) => wall.sensor],
    ['The monkey hunt’s rules are left out', (wall) => wall.monkeyHunt],
  ],
  springMapData: [
    hidden,
    [
      'Soft-constraint springs follow Hooke’s law here, so they lose less energy',
      (spring) => spring.softConstraints && !spring.fixedLength,
    ],
    [
      'The pucks at the two ends of a spring or rod can collide',
      (spring) => spring.collideConnected === false,
    ],
  ],
  jointMapData: [
    hidden,
    ['Hinges turn freely, with no limit or motor', (j) => isSet([j.enableLimit, j.enableMotor])],
  ],
};

const CAPTURE_CHECKS: Check[] = [
  [
    'The game’s rules and scoring are left out',
    ({ demoVersion }) => /ball|monkeyhunt|^3\.d/i.test(String(demoVersion)),
  ],
  ['The energy and momentum report is left out: use the lab’s graphs', ({ EpL }) => isSet(EpL)],
  ['The counter of collisions for pi is left out', ({ piCalcs }) => isSet(piCalcs)],
  [
    'The scene starts as it was captured, not from the demo’s own starting positions',
    ({ startingPosAndVels }) => isSet(startingPosAndVels),
  ],
  [
    'Colours are not blended where pucks overlap',
    ({ globalCompositeOperation: blend }) => blend && blend !== 'source-over',
  ],
  [
    'Locked shots, as in pool, are left out: use the lab’s aim and shoot',
    ({ clients }) => JSON.stringify(clients ?? null).includes('"ctrlShiftLock":true'),
  ],
];

const words = (text: string) => text.trim().split(/\s+/);

/** What the checks above speak for, and what is only drawing style or the program's bookkeeping. */
const ACCOUNTED_FOR = new Set(
  words(`
    EpL piCalcs startingPosAndVels globalCompositeOperation clients demoIndex date capturedAtFrame
    comSelection fullScreenDemo

    imageID imageScale clientName clientNameOfShooter createTail tailSwitch tail tailPars jello
    colorExchange visible NPC monkeyHunt softConstraints collideConnected enableLimit enableMotor
    lowerLimit_deg upperLimit_deg groupIndex categoryBits maskBits

    borderColor borderWidth_px angleLine colorSource bulletIndication drawDuringPE radius_px
    navLineColor unstretched_width_m nameTip_timer_s nameTip_timerLimit_s flash flashCount

    hitLimit hitCount atLeastOneHit poorHealthFraction whoShotBullet inComing cannibalize noJet
    disableJet noRecoil bullet_restitution rayCastLineLength_m rayCast_init_deg rayRotationRate_dps
    pinName navSpringName nextPinName previousPinName createdByClient createTime

    restitution_fixed friction_fixed mass_kg springName stretch_m pinned cursorPin fence fenceLeg
    impulse_2d_Ns jet_force_2d_N sprDamp_force_2d_N springOnly_force_2d_N
  `),
);

/** Notes all that a capture holds and a scene cannot. */
export function noteUnsupported(capture: Capture, notes: Notes): void {
  function inspect(fields: Fields, checks: Check[], converted: string[], name?: string) {
    for (const [remark, applies] of checks) if (applies(fields)) notes.add(remark, name);
    for (const [field, value] of Object.entries(fields)) {
      if (converted.includes(field) || ACCOUNTED_FOR.has(field) || !isSet(value)) continue;
      notes.add('Settings that Puckroom does not know are left out', field);
    }
  }

  for (const map of PART_MAPS) {
    for (const [name, part] of Object.entries<Fields>(capture[map])) {
      inspect(part, PART_CHECKS[map], CONVERTED_FIELDS[map], name);
    }
  }
  inspect(capture, CAPTURE_CHECKS, Object.keys(captureSchema.shape));
}
