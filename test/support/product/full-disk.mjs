// Loaded before the product. While the file in TEST_DISK_FULL exists, writes to any file fail as on a full disk.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { writeSync } = fs;
fs.writeSync = (descriptor, ...rest) => {
  if (descriptor > 2 && fs.existsSync(process.env.TEST_DISK_FULL))
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', errno: -28 });
  return writeSync(descriptor, ...rest);
};
syncBuiltinESMExports();
