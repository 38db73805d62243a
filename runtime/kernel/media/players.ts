import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HWND } from '../../common/abi/types';
import type { DisplayEvent } from '../../common/display/protocol';
import type { Media } from '../../common/formats/media/media';
import { bytesOf } from '../../common/state/cargo';
import { FIRST_GROUP_ID } from '../../common/state/limits';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { Player } from './player';
const MAX_PLAYERS = 64;

/** All open media devices. They are mixed, unless a program takes a type of device for itself. */
export class Players {
  /** By MSV_ index. */
  readonly values = new Map([
    [os2.MSV_CLOSEDCAPTION, 0],
    [os2.MSV_MASTERVOLUME, 100],
    [os2.MSV_HEADPHONES, 1],
    [os2.MSV_SPEAKERS, 1],
    [os2.MSV_SYSQOSVALUE, 0],
    [os2.MSV_SYSQOSERRORFLAG, 0],
  ]);
  private readonly players = new Map<number, Player>();
  /** By device type. */
  private readonly holders = new Map<number, Player>();
  private readonly loadedBytes = new Map<Player, number>();
  private lastId = 0;

  constructor(private readonly kernel: Kernel) {
    kernel.screen.feeds.push(this);
    kernel.on('processEnded', (process) => this.of(process).forEach((each) => this.close(each)));
    kernel.on('windowsDestroyed', () => this.players.size && kernel.host.displayChanged());
  }

  takeEvents(): DisplayEvent[] {
    return [...this.players.values()].flatMap((player) => player.videoEvents());
  }

  replay(): void {
    for (const player of this.players.values()) player.replay();
  }

  find(process: Process, id: number): Player | undefined {
    const player = this.players.get(id);
    return player?.process === process ? player : undefined;
  }

  require(process: Process, id: number): Player {
    const player = this.find(process, id);
    check(player);
    return player;
  }

  open(process: Process, type: number, hwnd: HWND): Player | 'locked' | 'full' {
    if (this.isLocked(process, type)) return 'locked';
    if (this.of(process).length >= MAX_PLAYERS) return 'full';
    do this.lastId = (this.lastId % (FIRST_GROUP_ID - 1)) + 1;
    while (this.players.has(this.lastId));
    const player = new Player(this.kernel, this.lastId, process, type, hwnd, () => this.volume());
    this.players.set(player.id, player);
    return player;
  }

  load(player: Player, media: Media): void {
    const bytes = bytesOf(media);
    const growth = bytes - (this.loadedBytes.get(player) ?? 0);
    this.kernel.quotas.mediaBytes.take(player.process.program, growth);
    this.loadedBytes.set(player, bytes);
    player.load(media);
  }

  close(player: Player): void {
    player.close();
    this.kernel.quotas.mediaBytes.give(player.process.program, this.loadedBytes.get(player) ?? 0);
    this.loadedBytes.delete(player);
    this.players.delete(player.id);
    this.hold(player, false);
  }

  /** For when the desktop ends, so that no timer or decoder outlasts it. */
  closeAll(): void {
    for (const player of this.players.values()) this.close(player);
  }

  /** Takes the player's type of device from all other programs, or gives it back. */
  hold(player: Player, isHeld: boolean): void {
    if (isHeld && player.isActive) this.holders.set(player.type, player);
    else if (this.holders.get(player.type) === player) this.holders.delete(player.type);
    for (const each of this.players.values())
      each.setActive(!this.isLocked(each.process, each.type));
  }

  setValue(index: number, value: number): void {
    this.values.set(index, value);
    for (const player of this.players.values()) player.set({});
  }

  private volume(): number {
    const isOn = this.values.get(os2.MSV_SPEAKERS) || this.values.get(os2.MSV_HEADPHONES);
    return isOn ? (this.values.get(os2.MSV_MASTERVOLUME) ?? 0) / 100 : 0;
  }

  private of(process: Process): Player[] {
    return [...this.players.values()].filter((player) => player.process === process);
  }

  private isLocked(process: Process, type: number): boolean {
    return (this.holders.get(type)?.process ?? process) !== process;
  }
}
