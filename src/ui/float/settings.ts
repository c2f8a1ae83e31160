import { type Schema, section, type Setting, setting } from '../../workspace/settings/declare'
import { type FloatConfig, floatFields } from '../settings'

/** The `floatConfig` of a float at the cursor. */
export interface PopupConfig extends FloatConfig {
  close?: boolean
  position?: 'auto' | 'fixed'
  top?: number
  bottom?: number
  left?: number
  right?: number
}

const distance = (edge: string): Schema => ({
  type: 'number',
  description: `With a fixed position, the distance from the ${edge} edge of the screen.`,
})

const popupFields: Record<string, Schema> = {
  ...floatFields,
  maxHeight: { type: 'integer', minimum: 1, description: 'The greatest height, border included.' },
  close: { type: 'boolean', description: 'Draw a button that closes the float.' },
  focusable: { type: 'boolean', description: 'Whether the cursor can enter the float, on Neovim.' },
  position: { type: 'string', enum: ['auto', 'fixed'], description: 'At the cursor, or at a fixed place.' },
  top: distance('top'),
  bottom: distance('bottom'),
  left: distance('left'),
  right: distance('right'),
}

/** Declares the `floatConfig` of a feature that shows a `Popup`. */
export function popupConfig(description: string): Setting<PopupConfig | undefined> {
  return setting<PopupConfig | undefined>('object', undefined, description, { properties: popupFields })
}

export const popupSettings = section('floatFactory', {
  floatConfig: popupConfig("The look of every float at the cursor. A feature's own floatConfig adds to it."),
})
