/** Every route that the server answers, such as `GET /api/rooms/:id`. */
export function servedRoutes(app): string[] {
  const { stack } = app.getHttpAdapter().getInstance().router;
  return stack.flatMap(({ route }) =>
    Object.keys(route?.methods ?? {}).map((method) => `${method.toUpperCase()} ${route.path}`),
  );
}
