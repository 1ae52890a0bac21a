import {
  MAX_PAGE_SIZE,
  type Class,
  type ClassSummary,
  type ImportRequest,
} from '@puckroom/protocol';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { api } from '@/api/client';
import { usePaged } from '@/api/use-paged';

export const classKeys = {
  all: ['classes'],
  list: ['classes', 'list'],
  one: (classId: string) => ['classes', classId],
};

export function classPath(classId: string): string {
  return `/classes/${encodeURIComponent(classId)}`;
}

export function classHref(classId: string): string {
  return `/dashboard/classes/class/?id=${classId}`;
}

export function useClasses() {
  return usePaged<ClassSummary>(classKeys.list, '/classes', { limit: String(MAX_PAGE_SIZE) });
}

export function useClass(classId: string) {
  return useQuery({
    queryKey: classKeys.one(classId),
    queryFn: () => api<Class>('GET', classPath(classId)),
  });
}

export function useClassActions(classId: string) {
  const client = useQueryClient();

  async function change(method: 'POST' | 'PATCH' | 'DELETE', path: string, body?: object) {
    await api(method, classPath(classId) + path, body);
    await client.invalidateQueries({ queryKey: classKeys.all });
  }

  return {
    rename: (name: string) => change('PATCH', '', { name }),
    import: (request: ImportRequest) => change('POST', '/import', request),
    addStudent: (name: string) => change('POST', '/students', { name }),
    renameStudent: (id: string, name: string) => change('PATCH', `/students/${id}`, { name }),
    removeStudent: (id: string) => change('DELETE', `/students/${id}`),
  };
}
