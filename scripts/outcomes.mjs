// A test reporter that writes one line of JSON for each test that ran: [name, passed].
export default async function* outcomes(events) {
  for await (const { type, data } of events) {
    if ((type === 'test:pass' || type === 'test:fail') && !data.skip) {
      yield `${JSON.stringify([data.name, type === 'test:pass'])}\n`
    }
  }
}
