interface Placed<Time> {
  resourceId: string;
  start: Time;
  end: Time;
}

/** True if one edge has moved and the other has stayed, on the same calendar. */
export function isResize<Time>(before: Placed<Time>, after: Placed<Time>): boolean {
  return (
    before.resourceId === after.resourceId &&
    (before.start === after.start) !== (before.end === after.end)
  );
}
