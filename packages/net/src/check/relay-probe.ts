import { parseTurnUrl, type IceConfig, type TurnAddress } from '@puckroom/protocol';
import { EchoPeer, hasWebRtc } from './echo-peer';
import { failed, withinTimeout, type Failure, type Outcome } from './outcome';

const UNAUTHORISED = 401;

/** The configuration's servers, with only their URLs of one transport. */
export function serversOver(transport: TurnAddress['transport'], { iceServers }: IceConfig) {
  return iceServers
    .map((server) => ({
      ...server,
      urls: server.urls.filter((url) => parseTurnUrl(url)?.transport === transport),
    }))
    .filter(({ urls }) => urls.length > 0);
}

/** Sends pings out through the relay and back to this same page, over one transport alone. */
export async function probeRelay(
  transport: TurnAddress['transport'],
  ice: IceConfig,
): Promise<Outcome> {
  const iceServers = serversOver(transport, ice);
  if (iceServers.length === 0) return { status: 'off' };
  if (!hasWebRtc()) return failed('no-webrtc');

  const config = { iceServers, iceTransportPolicy: 'relay' } as const;
  const near: EchoPeer = new EchoPeer(config, (signal) => far.receive(signal));
  const far: EchoPeer = new EchoPeer(config, (signal) => near.receive(signal));

  let failure: Failure = 'blocked';
  near.connection.addEventListener('icecandidate', ({ candidate }) => {
    if (candidate?.candidate) failure = 'silent';
  });
  near.connection.addEventListener('icecandidateerror', ({ errorCode }) => {
    if (errorCode === UNAUTHORISED && failure === 'blocked') failure = 'refused';
  });

  const outcome = await withinTimeout(near.describe().then(() => near.measure()));
  near.close();
  far.close();
  return outcome ?? failed(failure);
}
