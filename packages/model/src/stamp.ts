/**
 * Lets a subclass add its private fields to any object. They do the job of a `WeakMap`, since no copy takes them
 * along and no other code can see them, but a weak entry costs as much as solving a small game does.
 */
export class Stamp {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the subclass's fields go on what is returned
    return target;
  }
}
