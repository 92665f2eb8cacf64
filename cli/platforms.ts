import { discord } from '../adapters/discord/platform.js';
import type { Platform } from '../adapters/platform.js';
import { slack } from '../adapters/slack/platform.js';

export const PLATFORMS: readonly Platform[] = [discord, slack];
