import {
  Body,
  Controller,
  Delete,
  Get,
  HttpStatus,
  Patch,
  Post,
  Query,
  UseGuards,
} from '@nestjs/common';
import {
  pageSchema,
  savedSceneSchema,
  saveSceneRequestSchema,
  sceneChangesSchema,
  sceneQuerySchema,
  type Page,
  type SavedScene,
  type SaveSceneRequest,
  type SceneChanges,
  type SceneQuery,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { ownerGuard } from '../auth/owner.guard';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { ScenesService } from './scenes.service';

const OwnSceneGuard = ownerGuard((db, where) => db.savedScene.count({ where }));
const OwnOrSharedSceneGuard = ownerGuard((db, where) =>
  db.savedScene.count({ where: { OR: [where, { id: where.id, shared: true }] } }),
);

@Controller('api/scenes')
export class ScenesController {
  constructor(private readonly scenes: ScenesService) {}

  @Get()
  @Answers(pageSchema(savedSceneSchema))
  list(
    @SignedIn() caller: Caller,
    @Query({ schema: sceneQuerySchema }) query: SceneQuery,
  ): Promise<Page<SavedScene>> {
    return this.scenes.list(caller.id, query);
  }

  @Post()
  @Answers(savedSceneSchema, HttpStatus.CREATED)
  create(
    @SignedIn() caller: Caller,
    @Body({ schema: saveSceneRequestSchema }) { scene }: SaveSceneRequest,
  ): Promise<SavedScene> {
    return this.scenes.create(caller.id, scene);
  }

  @Get(':id')
  @UseGuards(OwnOrSharedSceneGuard)
  @Answers(savedSceneSchema)
  get(@IdParam() id: string): Promise<SavedScene> {
    return this.scenes.get(id);
  }

  @Post(':id/copy')
  @UseGuards(OwnOrSharedSceneGuard)
  @Answers(savedSceneSchema, HttpStatus.CREATED)
  copy(@SignedIn() caller: Caller, @IdParam() id: string): Promise<SavedScene> {
    return this.scenes.copy(id, caller.id);
  }

  @Patch(':id')
  @UseGuards(OwnSceneGuard)
  @Answers(savedSceneSchema)
  update(
    @IdParam() id: string,
    @Body({ schema: sceneChangesSchema }) changes: SceneChanges,
  ): Promise<SavedScene> {
    return this.scenes.update(id, changes);
  }

  @Delete(':id')
  @UseGuards(OwnSceneGuard)
  @AnswersNothing()
  delete(@IdParam() id: string): Promise<void> {
    return this.scenes.delete(id);
  }
}
