'use server'

import { revalidatePath } from 'next/cache'
import { cookies, headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { type ActionKind, mutate } from '../../../lab/data'

export async function save(kind: ActionKind): Promise<void> {
  await mutate(kind, (await headers()).get('cookie') ?? '')
  if (kind === 'revalidate') revalidatePath('/a')
  if (kind === 'cookie') (await cookies()).set('saved', crypto.randomUUID())
  if (kind === 'redirect') redirect('/b?n=2')
}
