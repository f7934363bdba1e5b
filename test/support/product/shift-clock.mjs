// Loaded before the product, so that a test can start it on another day. Its clock runs on from there.
const RealDate = Date;
const shift = RealDate.parse(process.env.TEST_STARTS_AT) - RealDate.now();
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, name) => (name === 'now' ? now : Reflect.get(target, name)),
});
