import { version } from '../../../package.json';
import { LANGUAGES } from '../../base/words/language.ts';
import { allows } from '../access/roles.ts';
import { listOf, objectOf, optionSchema, TEXT, WHOLE } from './json-schemas.ts';
import { ONCE_HEADER, takesKey } from './once.ts';
import { API, asJson, type JsonSchema, type Route } from './route.ts';

const REFUSAL = objectOf({
  error: objectOf({
    code: TEXT,
    message: TEXT,
    problems: listOf({ type: 'object' }),
    remedies: listOf({ type: 'object' }),
    outcomes: listOf(TEXT),
  }),
});

function contentOf(schemas: Readonly<Record<string, JsonSchema>>): object {
  return Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }]));
}

const ONCE = {
  name: ONCE_HEADER,
  in: 'header',
  description: 'A text that no other request has. A repeat changes nothing, and answers `{ repeated, revision }`.',
  schema: TEXT,
};

function operationOf(route: Route): object {
  const { method, path, summary, needs, query = {}, help, body, answer } = route;
  return {
    operationId: method + path.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    security: needs === 'anyone' ? [] : [{ token: [needs] }, { session: [needs] }],
    parameters: [
      ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: name === 'name' ? TEXT : WHOLE,
      })),
      ...Object.entries(query).map(([name, option]) => ({
        name,
        in: 'query',
        description: help?.[name]?.help,
        schema: optionSchema(option),
      })),
      {
        name: 'lang',
        in: 'query',
        description: 'The language of messages and documents.',
        schema: { ...TEXT, enum: LANGUAGES },
      },
      ...(!allows('viewer', needs)
        ? [
            {
              name: 'X-Bathtub-User',
              in: 'header',
              description: 'With a shared token: whom the history names, URI-encoded.',
              schema: TEXT,
            },
          ]
        : []),
      ...(takesKey(route) ? [ONCE] : []),
    ],
    requestBody: body && { content: contentOf(body) },
    responses: {
      200: { description: 'Done.', content: contentOf(answer ?? asJson({ type: 'object' })) },
      default: { description: 'Refused.', content: contentOf(asJson({ $ref: '#/components/schemas/Refusal' })) },
    },
  };
}

/** The OpenAPI 3.1 document of these routes. */
export function openApiOf(routes: readonly Route[]): object {
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[API + route.path] = { ...paths[API + route.path], [route.method]: operationOf(route) };
  return {
    openapi: '3.1.0',
    info: { title: 'Bathtub', version },
    paths,
    components: {
      schemas: { Refusal: REFUSAL },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: {
          type: 'apiKey',
          in: 'cookie',
          name: 'bathtub-session',
          description: 'From POST /session. The name ends in -PORT if the address has a port.',
        },
      },
    },
  };
}
