/** The first key of each PostgreSQL advisory lock, listed together so that no two collide. */
export const ADVISORY_LOCKS = {
  migrations: 0x7075_0001,
  firstAdmin: 0x7075_0002,
  node: 0x7075_0003,
  accounts: 0x7075_0010,
} as const;
