import {chromium} from 'playwright-core';

/** With these Chromium makes no request of its own. */
export const FLAGS = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
  '--disable-component-update', '--disable-sync', '--disable-extensions', '--disable-default-apps'];

/** @param {string} executablePath */
export const launch = executablePath => chromium.launch({executablePath, args: FLAGS});
