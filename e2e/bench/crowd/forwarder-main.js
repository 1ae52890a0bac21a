// The least that relays snapshots with socket.io: no seats, no limits and no checks.
// Usage: forwarder-main.js PORT
import { createServer } from 'node:http';
import { Server } from 'socket.io';

const httpServer = createServer();
const server = new Server(httpServer);
server.on('connection', (socket) => {
  const { room, role } = socket.handshake.query;
  if (role === 'student') socket.join(room);
  else socket.on('relay:snapshot', (frame) => server.to(room).emit('relay:from-host', frame));
});

process.on('disconnect', () => process.exit());
httpServer.listen(Number(process.argv[2]), '127.0.0.1', () => process.send('listening'));
