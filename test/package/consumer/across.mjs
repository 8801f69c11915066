// Passes the values of one package to the functions of another.

const TEXT = "https://ada:secret@example.com:443/a/b?utm_source=x&q=%7e#top";

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

const referencesOf = (kit) => ({
  parseURI: kit.parseURI(TEXT),
  iriReference: kit.iriReference("https://example.com/é b"),
  urlparse: kit.urlparse(TEXT),
  URI: new kit.URI(TEXT),
  IRI: new kit.IRI("https://example.com/é"),
});

async function usesOf(load, name) {
  const kit = await load(name);
  const { cleanURL } = await load(`${name}/web`);
  const { URITemplate } = await load(`${name}/template`);
  const withoutUserinfo = (value) =>
    kit.iriReference(value).copyWith({ userinfo: null, port: null });
  const referenceUses = {
    resolve: (value) => kit.resolve(withoutUserinfo(value), "d"),
    asReference: (value) => kit.resolve("x:/", value),
    relativize: (value) => kit.relativize(TEXT, value),
    normalize: (value) => kit.normalizeURI(value),
    equals: (value) => kit.equals(value, TEXT),
    join: (value) => kit.join(value, "c"),
    edit: (value) => String(new kit.URI(value)),
    build: (value) => String(kit.URIBuilder.fromURI(value).finalize()),
    check: (value) =>
      new kit.Validator()
        .allowHosts("example.com")
        .check(value)
        .map(({ code }) => code),
    validate: (value) => {
      const valid = new kit.Validator().validate(value);
      return [valid.constructor.name, String(valid)];
    },
    clean: (value) => cleanURL(value),
    expand: (value) => new URITemplate("{?value}").expand({ value }),
  };
  const useComponents = ({ URI, Query }) => {
    const [from, to] = [new URI(TEXT), new kit.URI("x:")];
    to.authority = from.authority;
    to.path = from.path;
    to.query = from.query;
    const query = new Query("a=%7e&b&a=c+d");
    return [String(to), String(new kit.Query(query)), String(new kit.Query(from.searchParams))];
  };
  return (producer) => ({
    ...mapValues(referencesOf(producer), (value) => mapValues(referenceUses, (use) => use(value))),
    parts: useComponents(producer),
  });
}

/**
 * Calls the functions of the package `consumer`. Returns their results for the values of `producer`
 * as `foreign`, and for its own values as `own`.
 */
export async function compareAcrossPackages(load, producer, consumer) {
  const use = await usesOf(load, consumer);
  return { foreign: use(await load(producer)), own: use(await load(consumer)) };
}
