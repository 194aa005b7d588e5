import { defineStore } from 'pinia';

export const useArchives = defineStore('archives', () => ({ choose() {}, save() {} }));
