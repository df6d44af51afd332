// The channels that a planner owns, and the rules about them.

export const CHANNEL_NOTICES = {
  badChannels: "<{option:option}|{field}> {fault}. Write a list such as 955-973 or 1,6,11.",
  badChannelCell: "has a list under {header:quoted} that {fault}",
  writeChannels: "Write a list such as 955-973 or 1,6,11, or nothing to allow every channel.",
  noChannel: "has <{cell:quoted}|something>, which is no whole number above 0",
  reversedChannels: "has a reversed range<, from {cellFrom} down to {cellTo}>",
  noChannels: "is empty",
  tooManyChannels: "has more than the limit of {limit} channels",
  channelZero: "has 0, which means off air",
  tooManyNamedChannels:
    "The plan in use and the rules name more than the limit of {limit} channels. Set [channels].",
  apartNeedsChannels:
    "Keeping masts apart, with [siteGap] or apart, needs the channels that they may take. Set [channels].",
  changesNeedPlan:
    "[minimise] is changes, but there is no plan in use to count them from. Give [current], or set [channelColumn].",
  changesNeedChannels: "[minimise] is changes, but the plan in use has no channel. Set [channels].",
  fixedOutside:
    "No plan can keep the rules: {point} is fixed to {colour}, which is not <{isAllowed}in [channels]|allowed there>. Free it, or add that channel.",
  fixedOffAir: "No plan can keep the rules: {point} is fixed to no colour, but [colourAll] is set. Free it.",
  locksClash:
    "No plan can keep these locks: {causes}. That leaves <fewer than {needed} clean channels|no clean channel> where <just {masts} are|only it is> heard. Unlock a mast there.",
  lockedOutside:
    "No plan can keep these locks: {point} is locked to channel {colour}, which is not <{isAllowed}in [channels]|allowed there>. Unlock it, or add that channel.",
  lockedOffAir: "No plan can keep these locks: {point} is locked off air, but [colourAll] is set. Unlock it.",
  lastMast: "The only mast cannot be removed.",
  noChannelLeft:
    "No plan can keep the rules: [colourAll] is set, but {point} is allowed none of the channels. Allow it one.",
  tooCrowded:
    "No plan can keep the rules: {points} must be at least {by} apart, and their channels have room for only {room} of these {count}. Add channels, or make the gap smaller.",
  cannotKeepApart:
    "<{isProven}No plan can keep {points} apart on their channels, which a search has proven|No plan was found that keeps {points} apart on their channels. It is not proven that there is none, so more [effort] may find one>. Add channels, or relax the rules there.",
  cannotServeAllowed:
    "<{isProven}No plan can serve {points} on the colours that are allowed or fixed there, which a search has proven|No plan was found that serves {points} on the colours that are allowed or fixed there. It is not proven that there is none>. Allow more, or set [channels] to get the plan that serves the most.",
  newChannels:
    "The plan needs {count} <{isOne}number|numbers> that the plan in use lacks, and took the least unused. You may not own <{isOne}it|them>: set [channels] to those that you do.",
  sitesUnused: "[siteColumn] was not used. Set [siteGap] to keep the masts of a site apart.",
  noSites: "[siteGap] was not used: no two masts share a <{hasColumn}site|place. Set [siteColumn]>.",
  strayMasts:
    "Not used, since <{isOne}it fits|they fit> no mast: <{isOne}row|rows> {rows}< and {more} more><, such as {cell:quoted}>.",
  channelColumnUnused: "The plan in use is that of the file [current], and not the one beside the masts.",
  needsFullPlan: "This result leaves some demand unserved, so it has no representatives. Write problems.csv.",
} as const;
