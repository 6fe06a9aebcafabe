import type { Appointment } from '../../../contract/schemas/appointments';
import type {
  AddedStep,
  Chain,
  FollowUpTimes,
  FoundPlan,
  NewPlan,
  NewSeries,
  NewTemplate,
  PlanChanges,
  PlanSearch,
  RecallQuery,
  SeriesPattern,
  SeriesVisit,
  Template,
  Tick,
} from '../../../contract/schemas/care';
import type { Page } from '../../../contract/schemas/common';
import type { ApiClient, Written } from '../http/api-client';

/** Follow-ups, series and care plans. */
export class CareApi {
  constructor(private readonly api: ApiClient) {}

  tick({ id }: Appointment, tick: Tick): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/tick`, tick);
  }

  waive({ id, version }: Appointment, waived: boolean): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/waive`, { waived, version });
  }

  nextTimes(id: string, resourceId?: string): Promise<FollowUpTimes> {
    return this.api.get(`appointments/${id}/follow-up`, { resourceId });
  }

  scheduleNext({ id }: Appointment, slotId: string): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/follow-up`, { slotId });
  }

  recalls(query: RecallQuery): Promise<Page<Appointment>> {
    return this.api.get('recalls', query);
  }

  allRecalls(query: Pick<RecallQuery, 'from' | 'to'>): Promise<Appointment[]> {
    return this.api.all('recalls', query);
  }

  invite({ id }: Appointment): Promise<Written<Appointment>> {
    return this.api.write('POST', `appointments/${id}/invite`);
  }

  async previewSeries(pattern: SeriesPattern): Promise<SeriesVisit[]> {
    return (await this.api.post<Page<SeriesVisit>>('series/preview', pattern)).items;
  }

  addSeries(series: NewSeries): Promise<Written<Chain>> {
    return this.api.write('POST', 'series', series);
  }

  plans(patientId?: string): Promise<Chain[]> {
    return this.api.all('plans', { patientId });
  }

  plan(id: string): Promise<Chain> {
    return this.api.get(`plans/${id}`);
  }

  addPlan(plan: NewPlan): Promise<Written<Chain>> {
    return this.api.write('POST', 'plans', plan);
  }

  editPlan({ id, version }: Chain, changes: PlanChanges): Promise<Written<Chain>> {
    return this.api.write('PATCH', `plans/${id}`, { ...changes, version });
  }

  addStep(planId: string, step: AddedStep): Promise<Written<Chain>> {
    return this.api.write('POST', `plans/${planId}/steps`, step);
  }

  templates(): Promise<Template[]> {
    return this.api.all('plan-templates');
  }

  addTemplate(template: NewTemplate): Promise<Written<Template>> {
    return this.api.write('POST', 'plan-templates', template);
  }

  deleteTemplate({ id, version }: Template): Promise<Written<void>> {
    return this.api.write('DELETE', `plan-templates/${id}?version=${version}`);
  }

  search(templateId: string, search: PlanSearch): Promise<FoundPlan> {
    return this.api.post(`plan-templates/${templateId}/search`, search);
  }
}
