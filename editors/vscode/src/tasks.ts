// The task that checks a whole folder, and so also the files that are not open.

import { ProcessExecution, Task, TaskGroup, TaskScope, workspace } from "vscode";
import type { TaskDefinition, TaskProvider, WorkspaceFolder } from "vscode";
import type { Server } from "./server";

export class CheckTasks implements TaskProvider {
  constructor(private readonly server: Server) {}

  provideTasks(): Task[] {
    return (workspace.workspaceFolders ?? []).map((folder) => this.task({ type: "florist" }, folder, "check"));
  }

  resolveTask({ definition, scope, name }: Task): Task {
    return this.task(definition, scope ?? TaskScope.Workspace, name);
  }

  private task(definition: TaskDefinition, scope: WorkspaceFolder | TaskScope, name: string): Task {
    const paths = Array.isArray(definition.paths) ? definition.paths.map(String) : ["."];
    const execution = new ProcessExecution(this.server.program(), ["--check", ...paths]);
    const task = new Task(definition, scope, name, "florist", execution, "$florist");
    task.group = TaskGroup.Build;
    return task;
  }
}
