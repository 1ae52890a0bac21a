import type { FileOffer } from '@puckroom/protocol';
import type { SeatSocket } from '../room/seat-socket';

/** Holds the offers that come before the rest of this folder is loaded. Call the result once. */
export function holdOffers({ io }: SeatSocket): () => FileOffer[] {
  const offers = new Map<string, FileOffer>();
  const hold = (offer: FileOffer) => void offers.set(offer.id, offer);
  const drop = ({ id }: { id: string }) => void offers.delete(id);
  io.on('file:offer', hold).on('file:end', drop);
  return () => {
    io.off('file:offer', hold).off('file:end', drop);
    return [...offers.values()];
  };
}
