export const NAMESPACE = 'delphi:';
export const FACTS = 'delphi:facts:';
export const MEMBERS = 'delphi:members:';
export const SETTINGS = 'delphi:settings:';
export const TURNS = 'delphi:turns:';
export const ANSWER = 'delphi:answer:';
export const ANSWERS = 'delphi:answers:';
export const PRESENCES = 'delphi:presences';
/** A hash for each community, and for each owner a set of the records that are theirs. */
export const RECORDS = 'delphi:records:';
const OWNED = 'delphi:owned:';

// Scripts, so that each change is atomic among replicas.
export const COUNT = `
  local count = redis.call('INCR', KEYS[1])
  if count == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[1]) end
  return count`;
export const WRITE_FACTS = `
  redis.call('SADD', KEYS[2], ARGV[1])
  redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])`;
export const KEEP_ANSWER = `
  redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
  for _, key in ipairs(redis.call('SMEMBERS', KEYS[2])) do
    if redis.call('EXISTS', key) == 0 then redis.call('SREM', KEYS[2], key) end
  end
  redis.call('SADD', KEYS[2], KEYS[1])
  redis.call('PEXPIRE', KEYS[2], ARGV[2])`;
export const FORGET_USER = `
  for _, key in ipairs(redis.call('SMEMBERS', '${ANSWERS}' .. ARGV[1])) do redis.call('DEL', key) end
  redis.call('DEL', '${ANSWERS}' .. ARGV[1])
  for _, community in ipairs(redis.call('HKEYS', KEYS[1])) do redis.call('SREM', '${MEMBERS}' .. community, ARGV[1]) end
  for _, owned in ipairs(redis.call('SMEMBERS', '${OWNED}' .. ARGV[1])) do
    local community, name = string.match(owned, '^(.-)\\n(.*)$')
    redis.call('HDEL', '${RECORDS}' .. community, name .. '\\n' .. ARGV[1])
  end
  redis.call('DEL', KEYS[1], KEYS[2], KEYS[3], '${OWNED}' .. ARGV[1])`;
export const SWAP_RECORD = `
  local community, name, owner, expected, next = unpack(ARGV)
  local field = name .. '\\n' .. owner
  if (redis.call('HGET', KEYS[1], field) or '') ~= expected then return 0 end
  if next == '' then redis.call('HDEL', KEYS[1], field) else redis.call('HSET', KEYS[1], field, next) end
  if owner ~= '' then redis.call(next == '' and 'SREM' or 'SADD', '${OWNED}' .. owner, community .. '\\n' .. name) end
  return 1`;
export const SWAP_SETTINGS = `
  if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
  redis.call('SET', KEYS[1], ARGV[2])
  return 1`;
export const ERASE_COMMUNITY = `
  for _, user in ipairs(redis.call('SMEMBERS', KEYS[1])) do redis.call('HDEL', '${FACTS}' .. user, ARGV[1]) end
  for _, field in ipairs(redis.call('HKEYS', '${RECORDS}' .. ARGV[1])) do
    local name, owner = string.match(field, '^(.-)\\n(.*)$')
    redis.call('SREM', '${OWNED}' .. owner, ARGV[1] .. '\\n' .. name)
  end
  redis.call('DEL', KEYS[1], KEYS[2], KEYS[3], '${RECORDS}' .. ARGV[1])`;

/** Gives whoever holds the claim. */
export const CLAIM = `
  redis.call('set', KEYS[1], ARGV[1], 'PX', ARGV[2], 'NX')
  return redis.call('get', KEYS[1])`;
