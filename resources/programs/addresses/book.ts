// The people in the address book. It begins with a few, and each change is kept in the profile.

import { KeptEntries } from '../file-kit/profile';

export interface Person {
  group: string;
  name: string;
  city: string;
  phone: string;
  /** As 1958-3-14, or empty. */
  born: string;
}

export const GROUPS = ['Family', 'Friends', 'Work'];

const SAMPLES = [
  'Family,Rosa Lind,Malmö,555-0141,1958-3-14',
  'Family,Tom Lind,Bergen,555-0178,1961-11-2',
  'Family,Ida Lind,Aarhus,555-0112,1987-6-23',
  'Friends,Omar Said,Lisbon,555-0190,1970-1-30',
  'Friends,Mei Chen,Taipei,555-0133,1974-9-9',
  'Friends,Jo Walsh,Cork,555-0165,1969-4-17',
  'Work,Ana Ruiz,Austin,555-0107,1965-12-5',
  'Work,Kurt Baum,Mainz,555-0154,1952-7-21',
];

const FIELDS = ['group', 'name', 'city', 'phone', 'born'];

/** A person; a group's new name; or null for a person who has been deleted. */
type Entry = Person | string | null;

const isEntry = (value: unknown): value is Entry =>
  typeof value === 'string' ||
  value === null ||
  FIELDS.every((field) => typeof (Object(value) as Record<string, unknown>)[field] === 'string');

export const book = new KeptEntries('pmdesk Address Book', isEntry);

export const newKey = (): string =>
  `${Date.now().toString(36)} ${Math.random().toString(36).slice(2)}`;

/** By key, which for a group is its first name. */
export function readBook(): Map<string, Entry> {
  const samples = SAMPLES.map((line, index): [string, Entry] => {
    const [group, name, city, phone, born] = line.split(',');
    return [`sample ${index}`, { group, name, city, phone, born }];
  });
  const groups = GROUPS.map((name): [string, Entry] => [name, name]);
  return new Map([...groups, ...samples, ...book.read()]);
}
