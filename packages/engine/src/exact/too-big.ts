import { InputError } from "@wardroom/schema/messages/input-error";

/** A problem beyond exact search. The default methods catch it and turn to another. */
export class TooBig extends InputError {}
