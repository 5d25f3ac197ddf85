// Runs spell.pl in a Prolog that npm offers: spell.js NAME FOLDER COUNT GOAL. GOAL is run first.
import { readFileSync } from 'node:fs';

const [name, folder, count, goal] = process.argv.slice(2);
const program = readFileSync(new URL('spell.pl', import.meta.url), 'utf8');
const texts = Array.from({ length: Number(count) }, (_, number) => readFileSync(`${folder}${number}.pl`, 'utf8'));
const query = (prefix, files = count) => `${goal}, spell_files('${prefix}', 0, ${files}).`;

const RUNNERS = {
  async swi10() {
    const { default: start } = await import('swipl-wasm');
    const { FS, prolog } = await start({ arguments: ['-q'] });
    FS.writeFile('/spell.pl', program);
    texts.forEach((text, number) => FS.writeFile(`/${number}.pl`, text));
    prolog.query(`set_prolog_flag(encoding, utf8), consult('/spell.pl'), ${query('/')}`).once();
  },

  async trealla() {
    const { load, Prolog } = await import('trealla');
    await load();
    for (let done = 0; done < texts.length;) {
      const prolog = new Prolog();
      const batch = texts.slice(done, done + 500);
      batch.forEach((text, number) => prolog.fs.open(`/${number}.pl`, { write: true, create: true }).writeString(text));
      await prolog.consultText(program);
      // When it yields in the middle of a write, it writes the term twice.
      const { stdout = '' } = await prolog.queryOnce(query('/', batch.length), { autoyield: 0 });
      const lines = stdout.match(/^terms: .*/gm) ?? [];
      // Some texts end the interpreter.
      if (lines.length < batch.length) lines.push('terms: unread');
      console.log(lines.join('\n'));
      done += lines.length;
    }
  },

  async tau() {
    const { default: tau } = await import('tau-prolog');
    const session = tau.create(0);
    const run = (method, ...args) =>
      new Promise((success, error) => session[method](...args, { success, error, fail: error }));
    await run('consult', program);
    await run('query', query(folder));
    await run('answer');
  },

  // It has no files, and reads only the first term of a list of characters.
  async scryer() {
    const { init, Prolog } = await import('scryer');
    await init();
    const start = () => {
      const started = new Prolog();
      started.consultText(`:- use_module(library(charsio)).\n:- use_module(library(lists)).\n${program}`);
      started.queryOnce(`${goal}, Done = true.`);
      return started;
    };
    let prolog = start();
    for (const text of texts) {
      const codes = Array.from(text, (character) => character.codePointAt(0));
      try {
        const { bindings } = prolog.queryOnce(
          `catch((atom_codes(_A, [${codes}]), atom_chars(_A, _C), read_from_chars(_C, _T), term_variables(_T, _V), ` +
            'name_variables(_V, 0), write_term_to_chars(_T, [quoted(true), ignore_ops(true)], Text)), _, Text = "unread").',
        );
        console.log(`terms: ${bindings.Text}`);
      } catch {
        // Some texts end the machine.
        console.log('terms: unread');
        prolog = start();
      }
    }
  },
};

await RUNNERS[name]();
