import { expect, type Page } from '@playwright/test';
import { button, toast } from './screens.js';
import { dayRow, openRules, save } from './settings.js';

/** The date so many days after a Monday that is wholly ahead. */
export type Day = (index: number) => string;

export const GPS = ['Dr Ash', 'Dr Birch', 'Dr Cedar', 'Dr Damson', 'Dr Elm'];

function openTab(page: Page, name: string) {
  return page.getByRole('link', { name, exact: true }).click();
}

export async function runWizard(page: Page) {
  await page.getByLabel('Name of the clinic').fill('Sample Practice');
  await page.getByLabel('Address').fill('1 Main Street');
  await page.getByLabel('Phone').fill('01632 960001');
  await page.getByLabel('Time zone').fill('Europe/London');
  await button(page, 'Continue').click();
  await page.getByLabel('Your name').fill('Morgan Sample');
  await page.getByLabel('Email address').fill('boss@practice.example');
  await page.getByLabel('Password').fill('quiet walnut harbour');
  await button(page, 'Continue').click();
  await page.getByLabel('Slot length').fill('10');
  for (const [index, name] of GPS.entries()) {
    if (index > 0) await button(page, 'Add another doctor').click();
    await page.getByLabel('Name', { exact: true }).nth(index).fill(name);
  }
  await button(page, 'Continue').click();
  await button(page, 'Open the clinic').click();
  await expect(page.locator('.row-name')).toHaveCount(GPS.length);
}

export async function sendMailAtOnce(page: Page) {
  await page.goto('settings/clinic');
  await page.getByLabel('Delay before a message').fill('0');
  await button(page, 'Save settings').click();
  await expect(toast(page)).toContainText('saved');
}

export async function addRiverside(page: Page) {
  await page.goto('settings/clinic');
  await button(page, 'Add a second site…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Riverside');
  await dialog.getByLabel('Address').fill('2 River Walk');
  await dialog.getByLabel('Directions').fill('Park behind the boathouse.');
  await dialog.getByLabel('What is your present site called?').fill('Main Street');
  await save(page, 'Riverside');
  await expect(page.locator('db-site-list li')).toHaveText([
    /Main Street\s*1 Main Street/,
    /Riverside\s*2 River Walk/,
  ]);
}

export async function addRoomAndTypes(page: Page) {
  await openTab(page, 'Rota');
  await button(page, 'Add a room').click();
  await page.getByLabel('Name').fill('Treatment room');
  await page.getByRole('combobox', { name: 'Site' }).selectOption('Main Street');
  await save(page, 'Treatment room');

  await openTab(page, 'Visit types');
  const addType = async (name: string, minutes: string, setUp: () => Promise<unknown>) => {
    await button(page, 'Add a type').click();
    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.getByLabel('Length in minutes').fill(minutes);
    await page.getByText('By phone or video, or with a room').click();
    await setUp();
    await save(page, name);
  };
  const mode = page.getByLabel('How it takes place');
  await addType('Telephone consultation', '10', () => mode.selectOption('By phone'));
  await addType('Video visit', '10', async () => {
    await mode.selectOption('By video');
    await button(page.getByRole('dialog'), 'Set the link…').click();
    await page.getByRole('textbox', { name: 'Video link' }).fill('https://meet.example/{room}');
    await button(page, 'Save the link').click();
    await expect(page.getByRole('dialog')).toHaveCount(1);
  });
  await addType('Minor surgery', '30', async () => {
    await button(page, 'Add a room or second person').click();
    await page.getByLabel('Treatment room').check();
  });

  const warning = page.getByText('none is an ordinary visit');
  await expect(warning).toContainText(GPS.join(', '));
  await addType('Routine appointment', '10', () => mode.selectOption('In person'));
  await expect(warning).toHaveCount(0);
}

/** Dr Ash is at Riverside on two days, and Dr Birch works alternate Fridays. */
export async function setSitesAndRotation(page: Page, day: Day) {
  await openTab(page, 'Rota');
  await button(page, 'Dr Ash').click();
  for (const shift of [1, 2]) {
    const rules = await openRules(page, 'Tuesday', shift);
    await rules.getByLabel('Thursday').check();
    await rules.getByLabel('Site').selectOption('Riverside');
  }
  await save(page, 'Dr Ash');

  await button(page, 'Dr Birch').click();
  for (const shift of [1, 2]) {
    const rules = await openRules(page, 'Friday', shift);
    await rules.getByLabel('Worked').selectOption('Every 2 weeks');
    await rules.getByLabel('First day').fill(day(4));
  }
  await save(page, 'Dr Birch');
}

/** A locum comes for ten days, and Dr Cedar's Monday shrinks to half an hour. */
export async function setDatedHours(page: Page, day: Day) {
  await button(page, 'Add doctor').click();
  await page.getByLabel('Name', { exact: true }).fill('Dr Locum');
  await page.getByLabel('Slot length').fill('10');
  await button(page, 'Set a first or last day…').click();
  await page.getByLabel('First day').fill(day(1));
  await page.getByLabel('Last day').fill(day(10));
  await save(page, 'Dr Locum');

  await button(page, 'Dr Cedar').click();
  await button(page, 'Change the hours from a date…').click();
  await page.getByLabel('New hours from').fill(day(7));
  await button(page, 'Edit the new hours').click();
  await expect(button(page, /^From /)).toBeFocused();
  await dayRow(page, 'Monday').getByLabel('Shift 1 ends').fill('09:30');
  await button(dayRow(page, 'Monday'), 'Remove shift 2').click();
  await expect(page.getByLabel(/^Redo the future free slots/)).toBeChecked();
  await save(page, 'Dr Cedar');
}

/** Each of Dr Damson's mornings has three urgent slots, and half an hour for calls. */
export async function reserveSlots(page: Page) {
  await button(page, 'Dr Damson').click();
  const splitOff = async (shift: number, start: string) => {
    const rules = await openRules(page, 'Monday', shift);
    await rules.getByLabel('All of these').check();
    await button(rules, /^Split off a part/).click();
    await rules.getByLabel('The part starts').selectOption(start);
    await button(rules, 'Split the shift').click();
    return rules;
  };
  const urgent = await splitOff(1, '9:00 am');
  await urgent.getByLabel('Label').fill('Urgent');
  await urgent.getByLabel('Who can book').selectOption('Patients from a set time');
  await urgent.getByLabel('Opens to patients at').fill('08:00');
  const calls = await splitOff(2, '11:30 am');
  await calls.getByLabel('Only for some types of visit').check();
  await calls.getByLabel('Telephone consultation').check();
  await save(page, 'Dr Damson');
}

/** The second nurse also runs a flu clinic on one Saturday. */
export async function addNurses(page: Page, day: Day) {
  for (const name of ['Fern Sample', 'Hazel Sample']) {
    await button(page, 'Add doctor').click();
    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.getByLabel('Title').fill('Nurse');
    await save(page, name);
  }
  await button(page, 'Hazel Sample').click();
  await dayRow(page, 'Saturday').getByRole('checkbox').check();
  await button(dayRow(page, 'Saturday'), 'Remove shift 2').click();
  const rules = await openRules(page, 'Saturday');
  await rules.getByLabel('Label').fill('Flu clinic');
  await rules.getByLabel('Places in each slot').fill('4');
  await rules.getByLabel('Minutes in a slot').fill('10');
  await rules.getByLabel('First day').fill(day(5));
  await rules.getByLabel('Last day').fill(day(5));
  await save(page, 'Hazel Sample');
}

export async function addTeamMeeting(page: Page, day: Day) {
  await openTab(page, 'Leave');
  await button(page, 'Block time').click();
  await page.getByLabel('Whose time').selectOption('The whole clinic');
  await page.getByLabel('Title').fill('Team meeting');
  await page.getByLabel('First day').fill(day(2));
  await page.getByLabel('From', { exact: true }).fill('09:00');
  await page.getByLabel('Until').fill('10:00');
  await page.getByLabel('Repeats').selectOption('Every 2 weeks');
  await page.getByLabel('Last repeat by').fill(day(170));
  await button(page, 'Block this time').click();
  await expect(toast(page)).toContainText('Time blocked.');
  await expect(page.locator('.records > li')).toHaveText([/Team meeting.*12 more dates/]);
}
