import { serveReading } from '../../app/reading/jobs';
import { parentChannel } from './web-thread';

serveReading(parentChannel());
