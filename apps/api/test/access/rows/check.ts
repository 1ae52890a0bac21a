import { everyone, type RouteRow } from '../table';

export const routes: RouteRow[] = [{ route: 'POST /api/check', outcomes: everyone() }];
