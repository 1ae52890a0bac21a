import { emailSchema, WITHHELD, type AuditDetails } from '@puckroom/protocol';
import * as z from 'zod';

/** What these accept was not typed freely, so it can be neither a student's name nor a secret. */
const CLOSED_TYPES = [z.ZodBoolean, z.ZodNumber, z.ZodEnum, z.ZodLiteral];

/** Flattens a request's body, as far as its schema knows it, into what the log may keep. */
export function summarise(schema: unknown, value: unknown, name = ''): AuditDetails {
  if (value === undefined) return {};
  if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault
  ) {
    return summarise(schema.unwrap(), value, name);
  }
  if (schema instanceof z.ZodObject && typeof value === 'object' && value !== null) {
    const fields = new Map<string, unknown>(Object.entries(value));
    const parts = Object.entries(schema.shape).flatMap(([field, inner]) =>
      Object.entries(summarise(inner, fields.get(field), field)),
    );
    return Object.fromEntries(parts);
  }
  if (!name) return {};

  // Only staff have an email address here.
  const isKept = schema === emailSchema || CLOSED_TYPES.some((type) => schema instanceof type);
  return { [name]: value === null || (isKept && isScalar(value)) ? value : WITHHELD };
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}
