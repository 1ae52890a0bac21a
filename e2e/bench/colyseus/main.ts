// The process that `ColyseusServer` starts. Usage: main.ts PORT
import { Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { SceneRoom } from './scene-room';

const server = new Server({ transport: new WebSocketTransport(), greet: false });
server.define('scene', SceneRoom).filterBy(['lesson']);
await server.listen(Number(process.argv[2]), '127.0.0.1');

process.on('disconnect', () => process.exit());
process.send?.('listening');
