import { marked, type Token, type Tokens } from 'marked';

function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(page), (token) => void tokens.push(token));
  return tokens;
}

/** The code blocks of a page whose language matches. */
export function blocksOf(page: string, language: RegExp): Tokens.Code[] {
  return tokensOf(page).filter(
    (token): token is Tokens.Code => token.type === 'code' && language.test(token.lang ?? ''),
  );
}

/** The files that a page sends its reader to: by a relative link or image, or by naming a page or a folder. */
export function referencesOf(page: string): string[] {
  return tokensOf(page).flatMap((token) => {
    if (token.type === 'codespan') return /(\.md|\w\/)$/.test(token.text) ? [token.text] : [];
    const isLink = token.type === 'link' || token.type === 'image';
    return isLink && !/^(\w+:|#)/.test(token.href) ? [token.href.replace(/#.*/, '')] : [];
  });
}
