type Converter = (tex: string, display: boolean) => string;

const MOST_REMEMBERED = 5000;

/** A converter that does not repeat recent work, in bounded memory. */
export function remembering(convert: Converter): Converter {
  const [inline, displayed] = [new Map<string, string>(), new Map<string, string>()];
  return (tex, display) => {
    const results = display ? displayed : inline;
    let result = results.get(tex);
    if (result === undefined) {
      result = convert(tex, display);
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(tex, result);
    }
    return result;
  };
}
