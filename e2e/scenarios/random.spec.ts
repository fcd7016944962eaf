import { test } from '../harness/test'
import { Player } from '../random/player'
import { roundsOf } from '../random/steps'

const setting = process.env.E2E_SEEDS ?? '1-6'
const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(setting) ?? []
if (!first) throw new Error(`E2E_SEEDS takes a seed or a range such as 1-200, not ${setting}.`)

for (let seed = Number(first); seed <= Number(last); seed++) {
  test(`random steps from seed ${seed} end as the rule says`, { tag: '@production' }, async ({
    app,
    backend,
  }) => {
    const player = new Player(app, backend)
    await app.open('/a?n=1')
    try {
      for (const round of roundsOf(seed, 5)) await player.play(round)
    } catch (cause) {
      throw new Error([`E2E_SEEDS=${seed}, from /a?n=1:`, ...player.log].join('\n  '), { cause })
    }
  })
}
