// The thread that checks a database file. A year of plans takes seconds.
import { parentPort, workerData } from 'node:worker_threads'
import { damageInFile } from './backups'

parentPort!.postMessage(damageInFile(workerData))
