/**
 * Starts a numeric `for` at exactly its initial value. fengari subtracts the step and adds it
 * again, which turns 0.1 into 0.09999999999999998.
 *
 * The instruction that does so is replaced by a bitwise not. The game's Lua has no such operator,
 * and the VM hands it to our metamethod dispatch, since no number here is an integer.
 */

import { machine, Opcode, type Prototype, type Slot, type Thread } from "./fengari.ts";
import { raiseAtLevel } from "./raise.ts";

export function divertLoops({ code }: Prototype): void {
  for (const instruction of code) {
    if (instruction.opcode !== Opcode.OP_FORPREP) continue;
    instruction.opcode = Opcode.OP_BNOT;
    instruction.B = instruction.A;
  }
}

/** Goes on into the body of the loop that is starting, or jumps past its end. */
export function enterLoop(thread: Thread): void {
  const { ci: call, stack } = thread;
  const { A, sBx: bodyLength } = call.l_code[call.l_savedpc - 1];
  const first = call.l_base + A;
  const start = convert(thread, stack[first], "initial value");
  const limit = convert(thread, stack[first + 1], "limit");
  const step = convert(thread, stack[first + 2], "step");
  if (step >= 0 ? start <= limit : start >= limit) stack[first + 3].setfltvalue(start);
  else call.l_savedpc += bodyLength + 1;
}

function convert(thread: Thread, slot: Slot, role: string): number {
  const number = machine.tonumber(slot);
  if (number === false) raiseAtLevel(thread, 0, `'for' ${role} must be a number`);
  slot.setfltvalue(number);
  return number;
}
