import { expect } from '@playwright/test'

/** `expect.poll`, asking again sooner: most of what a scenario waits for takes a frame or two. */
export function poll<Value>(
  read: () => Value | Promise<Value>,
): ReturnType<typeof expect.poll<Value>> {
  return expect.poll(read, { intervals: [25, 50, 100, 250] })
}
